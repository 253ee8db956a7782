export { DomHelper } from 'quoin';
