export { DomQuery } from 'quoin';
