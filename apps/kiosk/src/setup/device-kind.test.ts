import { expect, test } from 'vitest';
import { deviceKindOf } from './device-kind';

test.each([
  ['ipad', 5, '(iPhone; CPU iPhone OS 18_5 like Mac OS X) Version/18.5 Mobile/15E148 Safari/604.1'],
  ['ipad', 5, '(Macintosh; Intel Mac OS X 10_15_7) Version/18.5 Safari/605.1.15'],
  ['mac', 0, '(Macintosh; Intel Mac OS X 10_15_7) Version/18.5 Safari/605.1.15'],
  ['android', 5, '(Linux; Android 10; K) Chrome/140.0.0.0 Safari/537.36'],
  ['android', 10, '(X11; Linux x86_64) Chrome/140.0.0.0 Safari/537.36'],
  ['android', 5, '(Android 15; Tablet; rv:140.0) Gecko/140.0 Firefox/140.0'],
  ['linux', 0, '(X11; Linux x86_64) Chrome/140.0.0.0 Safari/537.36'],
  ['windows', 10, '(Windows NT 10.0; Win64; x64) Chrome/140.0.0.0 Safari/537.36 Edg/140.0.0.0'],
  ['firefox', 0, '(Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0'],
  ['chromebook', 10, '(X11; CrOS x86_64 14541.0.0) Chrome/140.0.0.0 Safari/537.36'],
])(
  'the steps for %s go to a device with %i touch points: %s',
  (kind, maxTouchPoints, userAgent) => {
    expect(deviceKindOf({ userAgent: `Mozilla/5.0 ${userAgent}`, maxTouchPoints })).toBe(kind);
  },
);
