// Loads the scripts under report/ and images/. A page on file:// cannot fetch.

const delivered = new Map();
window.blendcheckData = (key, packed) => delivered.set(document.currentScript, packed);
window.blendcheckRaw = (raw) => delivered.set(document.currentScript, raw);

const fileUrl = (path) => "./" + path.split("/").map(encodeURIComponent).join("/");

function loadScript(path) {
  return new Promise((resolve, reject) => {
    const script = h("script", { src: fileUrl(path), load: finish, error: finish });
    function finish() {
      if (delivered.has(script)) resolve(delivered.get(script));
      else reject(new Error(`${path} is missing or damaged`));
      delivered.delete(script);
      script.remove();
    }
    document.head.append(script);
  });
}

function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function inflate(base64) {
  const packed = new Response(fromBase64(base64)).body;
  return new Response(packed.pipeThrough(new DecompressionStream("deflate")));
}

const loaded = new Map();

function loadData(key) {
  if (!loaded.has(key)) {
    loaded.set(key, loadScript(`report/${key}.js`).then((packed) => inflate(packed).json()));
  }
  return loaded.get(key);
}

/** Every case, sorted by name; a case is its row number. */
async function loadTable() {
  const { names, positions, columns } = await loadData("table");
  const get = (key, row) => columns[key].values[columns[key].rows[row]];
  return {
    names,
    get,
    values: (key) => columns[key].values,
    rowsWhere(test) {
      const rows = [];
      for (let row = 0; row < names.length; row++) if (test(row)) rows.push(row);
      return rows;
    },
    /** The case's line of results.jsonl, with only the images that are in the folder. */
    async record(row) {
      const file = Math.floor(positions[row] / SETTINGS.recordsPerFile);
      const record = (await loadData(`records-${file}`))[positions[row] % SETTINGS.recordsPerFile];
      if (record?.name !== names[row]) throw new Error("report/ mixes files of two runs");
      const kept = get("images", row).split(" ").filter(Boolean);
      return { ...record, images: Object.fromEntries(kept.map((k) => [k, record.images[k]])) };
    },
  };
}

async function unpackPlane(base64, count) {
  const grouped = new Uint8Array(await inflate(base64).arrayBuffer());
  if (grouped.length !== 4 * count) throw new Error("a plane has the wrong size");
  const bits = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    bits[i] = grouped[i] | grouped[count + i] << 8 | grouped[2 * count + i] << 16
      | grouped[3 * count + i] << 24;
  }
  return new Float32Array(bits.buffer);
}

/** A case's raw values, with each plane as floats: [row][x][RGBA], bottom row first. */
async function loadRaw(path) {
  const raw = await loadScript(path);
  try {
    const names = ["driver", "exact", "low", "high", ...(raw.planes.unclamped ? ["unclamped"] : [])];
    const planes = await Promise.all(names.map(async (name) =>
      [name, await unpackPlane(raw.planes[name], 4 * raw.width * raw.height)]));
    return { ...raw, planes: Object.fromEntries(planes) };
  } catch {
    throw new Error(`${path} is damaged`);
  }
}
