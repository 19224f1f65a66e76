import type { Component } from 'svelte';

/** A Lucide icon. */
export type Icon = Component<{ size?: number }>;
