import { SpanKind, SpanStatusCode, context, propagation, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { Component, Reference, RpcContext, Service } from 'dubbean';
import { expect, it, onTestFinished } from 'vitest';
import { newRegistry, type Counter } from '../config/support';
import { Baker, StoneOven, startApp, type Oven } from './support';

function registerSdk(options: { propagator?: null } = {}) {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register(options);
  onTestFinished(() => [trace, context, propagation].forEach((api) => api.disable()));
  return exporter;
}

@Service()
class Relay implements Counter {
  @Reference({ version: '1.0', timeout: 30_000 }) oven!: Oven;
  next(step: string) {
    return this.oven.bake(step);
  }
  async other() {
    return String(RpcContext.current()?.attachments['traceparent']);
  }
}

@Component()
class Caller {
  @Reference({ timeout: 30_000 }) counter!: Counter;
}

async function startChain(properties = {}) {
  const shared = { 'dubbo.registry.address': newRegistry(), ...properties };
  await startApp([StoneOven], shared);
  await startApp([Relay], shared);
  const consumer = await startApp([Baker, Caller], shared);
  return { counter: consumer.getBean(Caller).counter, oven: consumer.getBean(Baker).oven };
}

it.each([{}, { propagator: null }])('makes one trace of two hops, with an SDK registered with %j', async (options) => {
  const exporter = registerSdk(options);
  const { counter } = await startChain();
  await trace.getTracer('test').startActiveSpan('request', (span) => counter.next('bread').finally(() => span.end()));
  const spans = exporter.getFinishedSpans().toReversed();
  expect(spans.map(({ name, kind }) => [name, kind])).toEqual([
    ['request', SpanKind.INTERNAL],
    ['org.example.Counter/next', SpanKind.CLIENT],
    ['org.example.Counter/next', SpanKind.SERVER],
    ['org.example.Oven/bake', SpanKind.CLIENT],
    ['org.example.Oven/bake', SpanKind.SERVER],
  ]);
  expect(spans.slice(1).map((span) => span.parentSpanContext?.spanId)).toEqual(
    spans.slice(0, -1).map((span) => span.spanContext().spanId),
  );
  expect(new Set(spans.map((span) => span.spanContext().traceId)).size).toBe(1);
  expect(spans[3]!.attributes).toMatchObject({
    'rpc.system': 'apache_dubbo',
    'rpc.service': 'org.example.Oven',
    'rpc.method': 'bake',
    'server.address': '127.0.0.1',
  });
});

it('passes traceparent as an attachment, and marks the spans of a call that throws', async () => {
  const exporter = registerSdk();
  const { counter, oven } = await startChain();
  const sent = await counter.other();
  const { traceId, spanId } = exporter.getFinishedSpans().at(-1)!.spanContext();
  expect(sent).toBe(`00-${traceId}-${spanId}-01`);
  exporter.reset();
  await expect(oven.bake('stone')).rejects.toThrow('not food');
  expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual([
    SpanStatusCode.ERROR,
    SpanStatusCode.ERROR,
  ]);
});

it('makes no span and sends no traceparent when it is switched off', async () => {
  const exporter = registerSdk();
  const { counter } = await startChain({ 'dubbo.tracing.enabled': false });
  expect([await counter.other(), exporter.getFinishedSpans()]).toEqual(['undefined', []]);
});
