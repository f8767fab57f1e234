import type { VNode } from "preact";

const PATHS = {
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 21 21",
  bookmark: "M6 3h12v18l-6-4.5L6 21z",
  close: "M6 6l12 12M18 6 6 18",
  exclude: "M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16zM8.5 12h7",
  away: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  filter: "M4 7h16M7 12h10M10 17h4",
  print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
  quote: "M5 7h5v6H5zM10 13c0 3-1.5 4-4 4.5M14 7h5v6h-5zM19 13c0 3-1.5 4-4 4.5",
  pin: "M12 21s6.5-6 6.5-11a6.5 6.5 0 0 0-13 0c0 5 6.5 11 6.5 11zM12 9.5v1",
};

export function Icon({ name }: { name: keyof typeof PATHS }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
