<script setup lang="ts">
import { loadClientConfig } from "./client-config.gen";

const { data: database } = await useFetch("/api/database");
const api = ref("");
</script>

<template>
  <h1>Database on {{ database }}</h1>
  <button @click="api = loadClientConfig().apiUrl.host">API: {{ api }}</button>
</template>
