/**
 * The data of each server-sent event. `EventSource` will not do, as it cannot send a bearer token.
 *
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} body
 * @param {() => void} onSignOfLife called for whatever arrives, heartbeats too
 * @returns {AsyncGenerator<string>}
 */
export async function* eventData(body, onSignOfLife) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  /** @type {string[]} */
  let data = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    onSignOfLife();
    const lines = (unfinished + chunk.value).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      if (line.startsWith('data:')) {
        data.push(line.replace(/^data: ?/, ''));
      } else if (line === '' && data.length > 0) {
        yield data.join('\n');
        data = [];
      }
    }
  }
}
