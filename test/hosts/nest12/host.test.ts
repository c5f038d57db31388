import '../../adapters/nestjs.js';
import '../../adapters/nestjs-controller.js';
import '../../adapters/nestjs-gateway.js';
