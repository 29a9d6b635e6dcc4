"use client";
import { loadClientConfig } from "../client-config.gen";

const { apiUrl, pageSize } = loadClientConfig();

export function Settings() {
  return <p>{`${pageSize} items from ${apiUrl.host}`}</p>;
}
