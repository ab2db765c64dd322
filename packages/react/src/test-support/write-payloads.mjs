// Run under the `react-server` condition. Prints the payloads that carry a client component's props
// after texts of many lengths, since React sends an element lazily once the text before it is long.
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createElement as h } from 'react';
import { renderToPipeableStream } from 'react-server-dom-webpack/server.node';

const Slow = async () => (await new Promise(setImmediate), h('em'));

function payloadAfter(length) {
  const props = {
    before: Array.from({ length }, () => 'x'.repeat(100)),
    shared: { b: h('b', { title: 'shared' }), br: h('br') },
    components: { link: h('a', { href: '/terms' }), slow: h(Slow) },
    values: { user: h('u', null, 'Ada'), people: [h('s', null, 'Bo'), h('s', null, 'Cy')] },
  };
  return text(renderToPipeableStream(props, {}).pipe(new PassThrough()));
}

const lengths = Array.from({ length: 20 }, (_, index) => 20 + index);
process.stdout.write(JSON.stringify(await Promise.all(lengths.map(payloadAfter))));
