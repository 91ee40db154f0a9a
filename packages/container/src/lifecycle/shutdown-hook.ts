import { constants } from 'node:os';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
type Signal = (typeof SIGNALS)[number];

// Signals belong to the process. With a listener for each context, the first to close would raise the signal again,
// and the others would take that for a second one.
const closers = new Set<(signal: Signal) => Promise<void>>();
let signalled = false;

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

function raise(signal: Signal): void {
  stopListening();
  signalled = false;
  process.kill(process.pid, signal);
}

function onSignal(signal: Signal): void {
  if (signalled) {
    raise(signal);
    // Reached when the application has a listener of its own, or is a container's first process.
    process.exit(128 + constants.signals[signal]);
  }
  signalled = true;
  void Promise.allSettled([...closers].map((close) => close(signal))).then(() => raise(signal));
}

/** On SIGTERM or SIGINT, closes and then raises the signal again. It returns what takes the hook off. */
export function addShutdownHook(close: (signal: Signal) => Promise<void>): () => void {
  if (!process.listeners('SIGTERM').includes(onSignal as NodeJS.SignalsListener))
    for (const signal of SIGNALS) process.on(signal, onSignal);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0 && !signalled) stopListening();
  };
}
