import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('users')
export class User {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column({ unique: true })
  username!: string;

  @Column({ name: 'password_hash', select: false })
  passwordHash!: string;

  /** Changes with the password and not with a rehash, so that tokens outlive one. */
  @Column({ name: 'password_stamp', select: false })
  passwordStamp!: string;

  /** The account's current logins, for refresh tokens and a logout that revokes. */
  @Column({ type: 'text', nullable: true, select: false })
  devices!: string | null;
}
