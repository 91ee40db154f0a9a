import { messageOf } from '@dubbean/types';
import type { Context, SpanContext } from '@opentelemetry/api';
import type { Side } from '../extension';
import type { Attachments, Filter } from '../invoker';
import { observe, perKnownMethod } from './observing';

const TRACEPARENT = /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/;

/** The API keeps what an SDK registers on `globalThis`, so this needs nothing loaded. */
export function hasTracingSdk(): boolean {
  return (
    (Reflect.get(globalThis, Symbol.for('opentelemetry.js.api.1')) as { trace?: unknown } | undefined)?.trace !==
    undefined
  );
}

function formatTraceparent({ traceId, spanId, traceFlags }: SpanContext): string {
  return `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
}

/** A span for each attempt of a consumer, and for each call of a provider. */
export async function tracingFilter(side: Side): Promise<Filter> {
  const { ROOT_CONTEXT, SpanKind, SpanStatusCode, context, isSpanContextValid, propagation, trace } =
    await import('@opentelemetry/api');
  const tracer = trace.getTracer('dubbean');
  const describe = perKnownMethod((url, method) => ({
    name: `${url.interface}/${method}`,
    attributes: { 'rpc.system': 'apache_dubbo', 'rpc.service': url.interface, 'rpc.method': method },
  }));

  // Java reads and writes traceparent, so it travels also if the SDK has another propagator, or none.
  function callerOf(attachments: Attachments): Context {
    const carrier = Object.fromEntries(Object.entries(attachments).filter(([, value]) => typeof value === 'string'));
    const extracted = propagation.extract(ROOT_CONTEXT, carrier);
    const [, traceId, spanId = '', flags = ''] =
      TRACEPARENT.exec((carrier['traceparent'] as string | undefined) ?? '') ?? [];
    if (traceId === undefined || trace.getSpanContext(extracted)) return extracted;
    return trace.setSpanContext(extracted, { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true });
  }

  function withTrace(attachments: Attachments, active: Context, spanContext: SpanContext): Attachments {
    const carrier = { ...attachments };
    if (isSpanContextValid(spanContext)) carrier['traceparent'] = formatTraceparent(spanContext);
    propagation.inject(active, carrier);
    return carrier;
  }

  return {
    invoke(next, invocation) {
      const { name, attributes } = describe(next, invocation);
      const isConsumer = side === 'consumer';
      const parent = isConsumer ? context.active() : callerOf(invocation.attachments);
      const server =
        next.url.protocol === 'injvm' ? {} : { 'server.address': next.url.host, 'server.port': next.url.port };
      const kind = isConsumer ? SpanKind.CLIENT : SpanKind.SERVER;
      const span = tracer.startSpan(name, { kind, attributes: { ...attributes, ...server } }, parent);
      const active = trace.setSpan(parent, span);
      // A retry starts again from the caller's invocation, so that one is left as it is.
      const call = isConsumer
        ? { ...invocation, attachments: withTrace(invocation.attachments, active, span.spanContext()) }
        : invocation;
      return context.with(active, () =>
        observe(next, call, (outcome, error) => {
          if (outcome !== 'ok') {
            span.setAttribute(
              'error.type',
              outcome !== 'threw' ? outcome : error instanceof Error ? error.name : '_OTHER',
            );
            span.setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) });
          }
          span.end();
        }),
      );
    },
  };
}
