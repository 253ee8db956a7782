import license from 'rollup-plugin-license';

const content = `<% for (const each of dependencies.filter((each) => !each.private)) { %><%= each.name %>

<%= each.licenseText ?? each.license + ', by ' + each.author?.name %>
<% } %>`;

/** A bundler plug-in that puts the licences of other people's packages at the top of the files that hold their code. */
export function licences() {
  const plugIn = license({ banner: { commentStyle: 'ignored', content } });
  return {
    ...plugIn,
    renderChunk: (code, chunk, options) =>
      chunk.moduleIds.some((id) => id.includes('node_modules')) ? plugIn.renderChunk(code, chunk, options) : null,
  };
}
