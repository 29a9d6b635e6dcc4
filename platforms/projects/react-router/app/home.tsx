import { useState } from "react";
import { useLoaderData } from "react-router";
import { loadClientConfig } from "./client-config.gen";
import { loadServerConfig } from "./server-config.gen";

export function loader() {
  const { databaseUrl } = loadServerConfig();
  return { database: databaseUrl.hostname };
}

export default function Home() {
  const { database } = useLoaderData<typeof loader>();
  const [api, setApi] = useState("");
  return (
    <main>
      <h1>Database on {database}</h1>
      <button onClick={() => setApi(loadClientConfig().apiUrl.host)}>API: {api}</button>
    </main>
  );
}
