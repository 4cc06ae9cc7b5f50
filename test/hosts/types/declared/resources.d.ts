import type {} from 'strato-admin';

export interface Artist {
  id: number;
  name: string;
  albums?: Album[];
}
export interface Album {
  id: number;
  title: string;
  artist: Artist;
  tracks?: Track[];
}
export interface Track {
  id: number;
  name: string;
  unit_price: number;
  composer: string | null;
  album?: Album;
  tags: string[];
  extra?: unknown;
}
/** It is known by its number. */
export interface Order {
  number: string;
  lines: { sku: string; qty: number }[];
  'ship.to': string;
}

declare module 'strato-admin' {
  interface StratoResources {
    artists: Artist;
    albums: Album;
    tracks: Track;
    orders: Order;
  }
}
