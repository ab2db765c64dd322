import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pack } from '../../../test/packed/compare.js';
import { createPackedContext } from './packed-context.js';
import { translator } from './test-support/bindings.js';

test.for([
  ['{$at :time}', undefined, 1],
  ['{$at :time}', 'Asia/Tokyo', 0],
  ['{$n :number}', undefined, 0],
])('a server with %s and the zone %s warns %i times', ([source, timeZone, count]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { MessageProvider } = createPackedContext({ translator });
  renderToString(<MessageProvider messages={pack('en', { a: source })} timeZone={timeZone} />);
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining('timeZone')]));
});
