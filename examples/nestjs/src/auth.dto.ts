// These describe the bodies for Swagger. Saltcellar checks the fields itself.
import { ApiProperty } from '@nestjs/swagger';

export class CredentialsDto {
  @ApiProperty({ example: 'nest' })
  username!: string;

  @ApiProperty({ format: 'password', example: 'walnut harbor drizzle' })
  password!: string;
}

export class PasswordChangeDto {
  @ApiProperty({ format: 'password', example: 'walnut harbor drizzle' })
  currentPassword!: string;

  @ApiProperty({ format: 'password', example: 'saffron tundra pebble' })
  newPassword!: string;
}

export class TokenDto {
  @ApiProperty({ description: 'Send it as "Authorization: Bearer <accessToken>".' })
  accessToken!: string;
}
