import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { isValidElement } from 'react';
import { prerenderToNodeStream } from 'react-dom/static';
import { createFromNodeStream } from 'react-server-dom-webpack/client.node';
import { describe, expect, test } from 'vitest';
import { BINDINGS } from './test-support/bindings.js';

const script = join(import.meta.dirname, 'test-support/write-payloads.mjs');
const payloads = JSON.parse(
  execFileSync(process.execPath, ['--conditions=react-server', script], {
    env: { ...process.env, NODE_ENV: 'development' },
    encoding: 'utf8',
  }),
);

const decode = (stream) => createFromNodeStream(stream, { moduleMap: {}, moduleLoading: null });
const decodeAll = () => Promise.all(payloads.map((each) => decode(Readable.from([each]))));

test('the payloads hold each element both as itself and lazily', async () => {
  const all = await decodeAll();
  for (const pick of [(p) => p.shared.br, (p) => p.components.link, (p) => p.values.user])
    expect(new Set(all.map((props) => isValidElement(pick(props)))).size).toBe(2);
});

describe.for(BINDINGS)('%s', ([, bind]) => {
  async function render(source, { shared, components, values }) {
    const { Provider, Message, errors } = bind({ m: source });
    const { prelude } = await prerenderToNodeStream(
      <Provider components={shared}>
        <Message id="m" components={components} values={values} />
      </Provider>,
    );
    return [(await text(prelude)).replaceAll('<!-- -->', ''), ...errors];
  }

  test.for([
    ['{#link}a{/link} {#link}b{/link}', '<a href="/terms">a</a> <a href="/terms">b</a>'],
    ['{#b}a{/b}{#br/}', '<b title="shared">a</b><br/>'],
    ['{#slow}a{/slow}', '<em>a</em>'],
    ['{$user} {$user :string}', '<u>Ada</u> <u>Ada</u>'],
    ['{$people :intl:list}', '<s>Bo</s> and <s>Cy</s>'],
    ['{#link}a{#link}b{/link}{/link}', '<a href="/terms">ab</a>', 'bad-markup'],
    ['{#br}a{/br}', expect.stringMatching(/^(<br\/>)?a$/), 'bad-markup'],
  ])('%s, from a server component', async ([source, ...expected]) => {
    for (const props of await decodeAll()) expect(await render(source, props)).toEqual(expected);
  });

  test('a message waits for an element that is still on its way', async () => {
    const stream = new PassThrough();
    const payload = payloads.at(-1);
    const end = payload.search(/^\w+:\["\$","em"/m);
    stream.write(payload.slice(0, end));
    const props = await decode(stream);
    expect(props.components.slow._payload.status).toBe('pending');
    const rendered = render('{#slow}a{/slow}', props);
    setTimeout(() => stream.end(payload.slice(end)), 20);
    expect(await rendered).toEqual(['<em>a</em>']);
  });
});
