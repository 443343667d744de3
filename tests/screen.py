"""One player on a page, handled as a viewer would."""

from playwright.sync_api import expect

from tests.oracles import edge_set

LOOKS = """root => [...root.querySelectorAll("path[data-edge]")].map(path => {
    const style = getComputedStyle(path), [r, g, b] = style.stroke.match(/\\d+/g).map(Number);
    const colour = r > 2 * b ? "red" : b > 2 * r ? "blue" : "plain";
    return [style.strokeDasharray === "none" ? colour : "dashed", path.dataset.edge.split("–")];
})"""
POINT_ON = """path => {
    for (let t = 0.2; t < 0.9; t += 0.03) {
        const point = path.getPointAtLength(t * path.getTotalLength());
        const p = point.matrixTransform(path.getScreenCTM());
        if (document.elementFromPoint(p.x, p.y) === path) return [p.x, p.y];
    }
}"""


class Screen:
    def __init__(self, within, number=0):
        self.root = within.locator(".t8").nth(number)
        self.page = self.root.page

    def __getitem__(self, part):
        return self.root.locator(f".t8-{part}")

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def press(self, *keys):
        self.root.focus()
        for key in keys:
            self.page.keyboard.press(key)

    def scrub(self, index):
        self.root.get_by_role("slider", name="Step").fill(str(index))
        self.is_at(index)

    def click_edge(self, name):
        self.page.mouse.click(*self.button(f"Edge {name}").evaluate(POINT_ON))

    def index(self):
        return int(self.root.get_attribute("data-index"))

    def is_at(self, index):
        expect(self.root).to_have_attribute("data-index", str(index))

    def says(self, part, text):
        expect(self[part]).to_contain_text(text)

    def shows(self, step):
        """Check the caption, and the colour of every edge, against a step's own data."""
        expect(self["caption"]).to_have_text(step.explanation)
        looks = self.root.evaluate(LOOKS)
        for look, edges in {
            "plain": edge_set(step.unforced),
            "red": edge_set(step.forced) - edge_set(step.newly_forced),
            "blue": edge_set(step.newly_forced),
            "dashed": edge_set(step.newly_deleted),
        }.items():
            expected = {frozenset(map(str, edge)) for edge in edges}
            assert edge_set(ends for has, ends in looks if has == look) == expected, look
