/* global SwaggerUIBundle */
SwaggerUIBundle({
  url: '/openapi.json',
  dom_id: '#reference',
  validatorUrl: null,
  deepLinking: true,
  // A list this long is drawn only where it is in view, so the browser's own search misses most of it.
  filter: true,
});
