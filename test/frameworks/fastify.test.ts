import '../adapters/fastify.js';
