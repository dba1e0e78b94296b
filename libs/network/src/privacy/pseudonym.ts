const QUALITIES =
  `Amber Arctic Ash Autumn Azure Birch Bronze Cedar Cloud Coast Cobalt Copper Coral Dawn Delta Dune Dusk Elm
  Fern Field Flint Forest Frost Glade Harbour Heath Hill Indigo Island Jade Lagoon Lake Lilac Lunar Maple Marsh Meadow
  Mint Mist Moss Oak Ocean Olive Opal Pebble Pine Plum Polar Prairie Rain Reed Ridge Sand Silver Slate Solar Spring
  Stone Teal Tide Valley`.split(/\s+/);

/** No pig, rat or snake: a pseudonym must not be an insult. */
const CREATURES =
  `Albatross Antelope Badger Bison Caribou Condor Crane Curlew Deer Dolphin Dove Eagle Egret Elk Falcon Finch
  Gazelle Gecko Hare Hawk Heron Ibex Ibis Impala Jaguar Kestrel Kite Koala Lark Lemur Leopard Linnet Lynx Marlin Marten
  Merlin Narwhal Ocelot Orca Oriole Osprey Otter Owl Panda Pelican Penguin Petrel Plover Puffin Puma Raven Salmon
  Sparrow Starling Swan Tern Tiger Toucan Zebra`.split(/\s+/);

/**
 * A different name for every number. The lists have lengths with no common factor, so that counting through both
 * at once meets every pair before any comes again. The name tells nothing as long as numbers are dealt at random.
 */
export function pseudonymFor(number: number): string {
  const round = Math.floor(number / (QUALITIES.length * CREATURES.length));
  const name = `${QUALITIES[number % QUALITIES.length]!} ${CREATURES[number % CREATURES.length]!}`;
  return round === 0 ? name : `${name} ${round + 1}`;
}
