"use client";

export default function Failure() {
  return <h2>Something broke</h2>;
}
