"use client";
import { useEffect, useState } from "react";
import { loadClientConfig } from "../client-config.gen";

const { apiUrl, pageSize } = loadClientConfig();

export function Settings() {
  const [place, setPlace] = useState("server");
  useEffect(() => setPlace("browser"), []);
  return <p id={place}>{`${pageSize} items from ${apiUrl.host}`}</p>;
}
