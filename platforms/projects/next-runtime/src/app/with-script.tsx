"use client";
import { useState, type ReactNode } from "react";

function run(text: string) {
  if (typeof document === "undefined") return;
  document.head.appendChild(Object.assign(document.createElement("script"), { text })).remove();
}

export function WithScript({ script, children }: { script: string; children: ReactNode }) {
  useState(() => run(script)); // Once, and before the children render; an effect would be too late.
  return children;
}
