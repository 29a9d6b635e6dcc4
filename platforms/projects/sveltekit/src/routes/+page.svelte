<script lang="ts">
  import { loadClientConfig } from "../client-config.gen";

  const { data } = $props();
  let api = $state("");
</script>

<h1>Database on {data.database}</h1>
<button onclick={() => (api = loadClientConfig().apiUrl.host)}>API: {api}</button>
