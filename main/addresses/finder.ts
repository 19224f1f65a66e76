import {
  addressText,
  candidateOf,
  noMatch,
  rankOf,
  type Address,
  type Candidate,
  type Match,
} from '../../app/addresses/address.ts';
import { matchAmong } from '../../app/addresses/match-among.ts';
import { matchAddress } from '../../app/addresses/match.ts';
import { searchAddresses } from '../../app/addresses/search.ts';
import { BRIEF, PATIENT } from '../roads/engines/http.ts';
import type { Roads } from '../roads/roads.ts';
import { takesLists } from './address-server.ts';

/** Looks in the map first. A server, if one is set, hears only of what the map cannot place at a house. */
export class Finder {
  private readonly roads: Roads;

  constructor(roads: Roads) {
    this.roads = roads;
  }

  /** With a `signal`, the address is one of a list. */
  async match(address: Address, signal?: AbortSignal): Promise<Match> {
    const { map, choices, addressServers } = this.roads;
    const own =
      map?.read(({ gazetteer }) => matchAddress(gazetteer, address)) ?? noMatch('There is no map to look in.');
    const [server, query] = [choices.addressServer, addressText(address)];
    if (own.quality === 'house' || !server || !query || (signal && !takesLists(server))) return own;
    const other = matchAmong(await addressServers.search(server, query, signal ? PATIENT : BRIEF, signal), address);
    const [better, worse] = rankOf(other.quality) > rankOf(own.quality) || !map ? [other, own] : [own, other];
    return better.quality === 'house' ? better : { ...better, candidates: [...better.candidates, ...worse.candidates] };
  }

  async search(text: string, askServer: boolean): Promise<Candidate[]> {
    const { map, choices, addressServers } = this.roads;
    const own = map?.read(({ gazetteer }) => searchAddresses(gazetteer, text)) ?? [];
    if (!askServer || !choices.addressServer || !text.trim()) return own;
    return [...(await addressServers.search(choices.addressServer, text, BRIEF)).map(candidateOf), ...own];
  }
}
