/** Undefined as soon as there is too much of it, whatever its Content-Length claims. */
export async function readBody({body}: Request, maxBytes: number): Promise<string | undefined> {
  const reader = body?.getReader()
  const decoder = new TextDecoder()
  let [text, size] = ['', 0]
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.byteLength
    if (size > maxBytes) return void (await reader?.cancel())
    text += decoder.decode(chunk.value, {stream: true})
  }
  return text + decoder.decode()
}
