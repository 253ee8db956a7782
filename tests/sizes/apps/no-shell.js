// Stands in for the demo's frame and source listing, which are no part of an app's size.
import { mount } from 'quoin';

export const showPage = (content) => mount(content, 'app');
export const heading = (text) => ({ tag: 'h1', text });
export const notice = (text) => ({ role: 'alert', text });
export default {};
