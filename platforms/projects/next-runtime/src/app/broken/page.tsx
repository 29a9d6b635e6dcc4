import { connection } from "next/server";

export default async function Page() {
  await connection();
  throw new Error("This page always fails.");
}
