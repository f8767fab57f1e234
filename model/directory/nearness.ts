/** Where a reader or a library is, as far as that is known. */
export interface Whereabouts {
  city?: string;
  province?: string;
  region?: string;
  latitude?: number;
  longitude?: number;
}

const EARTH_RADIUS_KM = 6371;

/** A library within this distance is called nearby. */
export const NEARBY_KM = 25;

/** What stands in for the distance between places without coordinates, by the smallest area that they share. */
const TYPICAL_KM = { city: 2, province: 30, region: 80 };

/** As the crow flies, if both have coordinates. */
export function kilometresBetween(one: Whereabouts, other: Whereabouts): number | undefined {
  const [north1, east1, north2, east2] = [one.latitude, one.longitude, other.latitude, other.longitude].map(
    (degrees = Number.NaN) => (degrees * Math.PI) / 180,
  );
  const half =
    Math.sin((north2 - north1) / 2) ** 2 + Math.cos(north1) * Math.cos(north2) * Math.sin((east2 - east1) / 2) ** 2;
  return Number.isNaN(half) ? undefined : 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(half, 1)));
}

/** The distance, or else a guess at it that serves for sorting. It is infinite when nothing relates the two. */
export function remoteness(one: Whereabouts, other: Whereabouts): number {
  const areas = ["city", "province", "region"] as const;
  // Towns of one name are told apart by their provinces.
  const agree = (area: (typeof areas)[number]): boolean => !one[area] || !other[area] || one[area] === other[area];
  const shared = areas.find((area, n) => one[area] && one[area] === other[area] && areas.slice(n).every(agree));
  return kilometresBetween(one, other) ?? (shared ? TYPICAL_KM[shared] : Number.POSITIVE_INFINITY);
}

/** The middle of several places. It takes the median, so that one mistyped coordinate does not move it. */
export function centreOf(places: readonly Whereabouts[]): Pick<Whereabouts, "latitude" | "longitude"> {
  const median = (key: "latitude" | "longitude"): number | undefined => {
    const values = places.flatMap((place) => place[key] ?? []).sort((a, b) => a - b);
    return values[values.length >> 1];
  };
  return { latitude: median("latitude"), longitude: median("longitude") };
}
