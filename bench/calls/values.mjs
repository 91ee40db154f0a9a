// What is sent, and how each reply is checked. bench/java has the same.
const TEXT = 'Hello, world';

/** They repeat after a thousand, so that ten times as many are exactly ten times the size. */
function lines(count) {
  return Array.from({ length: count }, (_, position) => position % 1000).map((index) => ({
    sku: `SKU-${1000 + index}`,
    title: `Stainless steel part number ${index}`,
    quantity: index + 1,
    price: 9.25 + index,
  }));
}

/** About 1 KB as JSON. */
export const ORDER = {
  id: 123456,
  paid: true,
  customer: { name: 'Example Customer', email: 'customer@example.org', street: '12 Example Street', city: 'Hangzhou' },
  lines: lines(10),
  tags: ['express', 'gift', 'fragile'],
};

const sameLine = (a, b) => a.sku === b.sku && a.title === b.title && a.quantity === b.quantity && a.price === b.price;
const sameItems = (a, b, same) => a.length === b.length && a.every((item, index) => same(item, b[index]));
const sameLines = (a, b) => sameItems(a, b, sameLine);

export function sameOrder(a, b) {
  const [x, y] = [a.customer, b.customer];
  const sameCustomer = x.name === y.name && x.email === y.email && x.street === y.street && x.city === y.city;
  return (
    a.id === b.id &&
    a.paid === b.paid &&
    sameCustomer &&
    sameLines(a.lines, b.lines) &&
    sameItems(a.tags, b.tags, Object.is)
  );
}

const bytes = (size) => ({ method: 'bytes', value: Buffer.alloc(size, 'abc'), same: (a, b) => b.equals(a) });

export const WORK = {
  text: () => ({ method: 'text', value: TEXT, same: Object.is }),
  order: () => ({ method: 'order', value: ORDER, same: sameOrder }),
  fewBytes: () => bytes(100_000),
  manyBytes: () => bytes(1_000_000),
  fewLines: () => ({ method: 'lines', value: lines(1000), same: sameLines }),
  manyLines: () => ({ method: 'lines', value: lines(10_000), same: sameLines }),
};
