import { boundary } from '@fluxloom/core';

export const interior = boundary({
  name: 'interior',
  summary: "Leaves a mesh file's group of interior faces as ordinary faces",
  traits: ['interior'],
  // For a group of interior faces it is never created.
  create: ({ refuse }) =>
    refuse(
      '"interior" applies to a named group of interior faces in a mesh file, and these faces are on the boundary',
    ),
});
