import { describe, expect, it } from "vitest";
import { renderDiagram } from "../../src/render/diagram.js";

const box = (label) =>
  `digraph { node [shape=box fontname="Courier" fixedsize=true width=2]; a [label="${label}"] }`;

async function png(dot) {
  const bytes = Buffer.from(await renderDiagram(dot, "png"));
  return { bytes, width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

describe("renderDiagram", () => {
  it("keeps markup in a label as text in the SVG", async () => {
    const svg = new TextDecoder().decode(await renderDiagram(box("Box<script>&"), "svg"));
    expect(svg).toContain("Box&lt;script&gt;&amp;");
  });

  it("draws the letters of a label in the PNG", async () => {
    const [dog, cat] = await Promise.all([png(box("Dog")), png(box("Cat"))]);
    expect(dog.bytes.subarray(1, 4).toString()).toBe("PNG");
    expect(dog.width).toBe(cat.width);
    expect(dog.bytes.equals(cat.bytes)).toBe(false);
  });

  it("shrinks a very tall graph to a bounded bitmap", async () => {
    const chain = Array.from({ length: 150 }, (_, i) => `n${i}`).join(" -> ");
    const { height } = await png(`digraph { ${chain} }`);
    expect(height).toBeGreaterThan(2300);
    expect(height).toBeLessThanOrEqual(2401);
  });

  it("rejects what is not a graph, and still draws afterwards", async () => {
    await expect(renderDiagram("digraph { a -> ", "svg")).rejects.toThrow(/syntax error/);
    expect((await png(box("Dog"))).width).toBeGreaterThan(300);
  });
});
