// A type that ends in "+xml" is a document, whatever it starts with. In markup, a reference could hide that.
const PASSIVE_DATA =
  /^data:(?![^,;]*(xml|&))([,;]|image\/|audio|video|font|text\/(plain|csv|vtt)|application\/(json|pdf|octet))/;
// These tags show SVG as a picture, which runs no script.
const PICTURE_TAGS = /^(img|image|feimage|source|video|input|link)$/;

/** Stands in for a URL that could run script. */
export const BLOCKED_URL = 'about:invalid';

/** Whether following `url` from an element named `tag` could run script. */
export function runsScript(url: string, tag: string): boolean {
  if (!url.includes(':')) return false;
  // Browsers skip these characters when they read a scheme.
  const bare = url.replace(/^[\0- ]+|[\0\t\n\r]/g, '').toLowerCase();
  if (!bare.startsWith('data:')) return /^(java|vb)script:/.test(bare);
  return !PASSIVE_DATA.test(bare) && !(bare.startsWith('data:image/') && PICTURE_TAGS.test(tag));
}
