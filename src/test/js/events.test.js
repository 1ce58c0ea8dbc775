import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventData } from '../../main/resources/META-INF/resources/app/service/events.js';

test('events survive being cut at any byte, and an unfinished one is dropped', async () => {
  const bytes = new TextEncoder().encode(': beat\n\nid: 1\ndata: Prüfung\r\n\r\ndata:a\ndata: b\n\ndata: {"cut":\n');
  for (let cut = 0; cut <= bytes.length; cut++) {
    const found = [];
    for await (const data of eventData(new Blob([bytes]).stream().pipeThrough(cutAt(cut)), () => {})) {
      found.push(data);
    }
    assert.deepEqual(found, ['Prüfung', 'a\nb']);
  }
});

function cutAt(index) {
  return new TransformStream({
    transform(chunk, controller) {
      controller.enqueue(chunk.slice(0, index));
      controller.enqueue(chunk.slice(index));
    },
  });
}
