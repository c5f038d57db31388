export { createMongooseStore } from './mongoose.js';
export type { OrmStore, OrmStoreOptions } from './options.js';
export { createPrismaStore } from './prisma.js';
export { createSequelizeStore } from './sequelize.js';
export { createTypeOrmStore } from './typeorm.js';
