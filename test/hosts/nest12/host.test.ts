import '../../adapters/nestjs.js';
