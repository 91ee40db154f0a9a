import java from 'js-to-java';

export { default as hessian } from 'hessian.js';

/** An order with its Java types, which hessian.js and dubbo-js need written out. */
export function javaOrder({ id, paid, customer, lines, tags }) {
  const javaLine = ({ sku, title, quantity, price }) =>
    java('bench.Line', { sku, title, quantity: java.int(quantity), price: java.double(price) });
  return java('bench.Order', {
    id: java.int(id),
    paid,
    customer: java('bench.Customer', customer),
    lines: java.List(lines.map(javaLine)),
    tags: java.List(tags),
  });
}
