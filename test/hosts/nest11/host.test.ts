import '../../adapters/nestjs.js';
import '../../adapters/nestjs-controller.js';
