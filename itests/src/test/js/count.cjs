// Reads a file with Foxglove's library, by its index and as a stream, and decodes every message by its own schema.
// Prints the number of messages on each topic: node count.cjs F.mcap
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { parse } = require("@foxglove/rosmsg");
const { MessageReader } = require("@foxglove/rosmsg2-serialization");
const { McapIndexedReader, McapStreamReader } = require("@mcap/core");
const { decompress } = require("fzstd");

const decompressHandlers = { zstd: (/** @type {Uint8Array} */ packed) => decompress(packed) };

/** @param {Uint8Array} bytes */
function streamed(bytes) {
  const reader = new McapStreamReader({ decompressHandlers, validateCrcs: true });
  reader.append(bytes);
  let messages = 0;
  for (let record = reader.nextRecord(); record; record = reader.nextRecord()) messages += Number(record.type === "Message");
  assert.ok(reader.done());
  return messages;
}

async function main() {
  const bytes = new Uint8Array(fs.readFileSync(process.argv[2]));
  const file = await McapIndexedReader.Initialize({
    decompressHandlers,
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  const readers = new Map([...file.schemasById].map(([id, { data }]) => [id, new MessageReader(parse(new TextDecoder().decode(data), { ros2: true }))]));
  /** @type {Record<string, number>} */
  const counts = {};
  for await (const message of file.readMessages({ validateCrcs: true })) {
    const channel = file.channelsById.get(message.channelId);
    assert.ok(channel && readers.get(channel.schemaId)?.readMessage(message.data.slice()));
    counts[channel.topic] = (counts[channel.topic] ?? 0) + 1;
  }
  assert.equal(BigInt(streamed(bytes)), file.statistics?.messageCount);
  console.log(JSON.stringify(counts));
}

void main();
