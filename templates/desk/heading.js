// The top of an item's screens: what was asked, and the tabs.

import { button, h, pointsText } from "./elements.js";
import { go, session } from "./session.js";

/**
 * The heading of the route's item, with a tab for each of `views` ({value: label}).
 * Returns it with the key that goes round those views.
 */
export function itemHeading(route, part, views, status) {
  const stage = (screen, label) => tab(label, screen === route.screen, { screen, part: part.id });
  const view = ([show, label]) =>
    tab(label, show === (route.show ?? ""), { screen: route.screen, part: part.id, show });
  const stages =
    session.summary.scanned &&
    !part.byHand &&
    h(".tabs", stage("readings", "Readings"), stage("marks", "Marks"));
  const element = h(
    "header.item",
    h(
      ".title",
      h("span.pill", part.label),
      h("h2", { dir: "auto" }, part.title),
      h("span.soft", `${pointsText(part.points)} pt${part.bonus ? " bonus" : ""}`),
      stages,
    ),
    h(
      ".under",
      h("p.ask", { dir: "auto", title: part.ask }, part.ask),
      status,
      h(".tabs.quiet", Object.entries(views).map(view)),
    ),
  );
  const values = Object.keys(views);
  const show = values[(values.indexOf(route.show ?? "") + 1) % values.length];
  const lookOver = {
    key: "Alt+l",
    label: `Look over: ${Object.values(views).join(", ").toLowerCase()}`,
    hint: "Look over",
    run: () => go({ screen: route.screen, part: part.id, show }),
  };
  return { element, lookOver };
}

function tab(label, isHere, route) {
  return button(label, () => go(route), isHere ? "button.here" : "button");
}
