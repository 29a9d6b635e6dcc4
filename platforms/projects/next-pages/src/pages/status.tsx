import { loadStatusConfig } from "../status-config.gen";

export async function getServerSideProps() {
  const { databaseUrl } = loadStatusConfig();
  return { props: { database: databaseUrl.hostname } };
}

export default function Status({ database }: { database: string }) {
  return <h1>Database on {database}</h1>;
}
