import './adapters/fastify.js';
