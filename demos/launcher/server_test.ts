import { assertEquals, assertThrows } from "@std/assert";
import { serve } from "./server.ts";

const SITE = new Map([["index.html", "<p>index"], ["assets/a b.txt", "text"]]);

/** The status of the answer to a request line that is sent as it is, as `fetch` would not. */
async function statusOf(port: number, request: string): Promise<number> {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  const head = `${request} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`;
  await connection.write(new TextEncoder().encode(head));
  return Number((await new Response(connection.readable).text()).split(" ")[1]);
}

Deno.test("the server gives each file with its type, on 127.0.0.1", async () => {
  await using server = serve(SITE, 0);
  assertEquals(server.addr.hostname, "127.0.0.1");
  async function get(path: string) {
    const response = await fetch(`http://127.0.0.1:${server.addr.port}${path}`);
    return [response.headers.get("content-type"), await response.text()];
  }
  assertEquals(await get("/?seed=1"), ["text/html; charset=utf-8", "<p>index"]);
  assertEquals(await get("/assets/a b.txt"), ["text/plain; charset=utf-8", "text"]);
});

Deno.test("the server gives nothing else", async () => {
  await using server = serve(SITE, 0);
  const { port } = server.addr;
  for (
    const path of ["/deno.json", "/assets/", "/../deno.json", "/assets/..%2f..%2fdeno.json", "/%"]
  ) {
    assertEquals([path, await statusOf(port, `GET ${path}`)], [path, 404]);
  }
  assertEquals(await statusOf(port, "POST /"), 405);
  assertEquals(await statusOf(port, "HEAD /"), 200);
});

Deno.test("a busy port is an error if it was asked for, and is otherwise passed over", async () => {
  await using first = serve(SITE);
  await using second = serve(SITE);
  assertEquals(await statusOf(second.addr.port, "GET /"), 200);
  assertThrows(
    () => serve(SITE, first.addr.port),
    Error,
    `Cannot serve on port ${first.addr.port}`,
  );
});
