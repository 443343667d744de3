// The search tree, one row for each depth: the force child on the left, the delete child on the
// right. Rows that two frames share stay in place, so a step costs the same at any depth.

class TreeView {
  constructor(onCell) {
    Object.assign(this, { onCell, shown: [] });
    this.rows = html("div", { class: "t8-rows" });
    const head = html("h3", {}, html("span", {}, "force"), "Search tree", html("span", {}, "delete"));
    this.element = html("section", { class: "t8-tree", "aria-label": "Search tree" }, head, this.rows);
  }

  show(last) {
    const path = [];
    for (let row = last; row; row = row.above) path.push(row);
    path.reverse();
    let same = 0;
    while (same < path.length && path[same].key === this.shown[same]?.key) same++;
    while (this.rows.children.length > same) this.rows.lastChild.remove();
    this.rows.append(...path.slice(same).map((row) => this.row(row)));
    this.shown = path;
    this.rows.querySelector("[aria-current]")?.removeAttribute("aria-current");
    [...this.rows.querySelectorAll(".t8-on")].at(-1)?.setAttribute("aria-current", "step");
    this.rows.scrollTop = this.rows.scrollHeight;
  }

  row({ above, cells, on }) {
    const centre = (row, i) => (row.length === 1 ? 50 : 25 + 50 * i);
    const links = svg("svg", { viewBox: "0 0 100 10", preserveAspectRatio: "none", "aria-hidden": true });
    const buttons = cells.map((cell, i) => {
      if (above) {
        const d = `M${centre(above.cells, above.on)} 0L${centre(cells, i)} 10`;
        links.append(svg("path", { d, class: i === on ? "t8-path" : "" }));
      }
      const looks = `${cell.look} ${i === on ? "on" : ""}`.trim().split(" ").map((look) => `t8-${look}`);
      const side = above ? ["force", "delete"][i] : "root";
      const attributes = { class: looks.join(" "), title: cell.title, "aria-label": `${side}: ${cell.title}` };
      return html("button", { ...attributes, onclick: () => this.onCell(cell) }, cell.text);
    });
    return html("div", { class: "t8-row" }, ...(above ? [links] : []), html("div", {}, ...buttons));
  }
}
