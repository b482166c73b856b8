import { Controller } from '@nestjs/common';
import {
  addGroupMembers,
  type BoardGroup,
  browseBoardGroups,
  type Caller,
  createBoardGroup,
  deleteBoardGroup,
  type GroupAddress,
  type Input,
  listBoardGroups,
  listGroupMembers,
  type Nothing,
  type Output,
  type Page,
  removeGroupMember,
  saveBoardGroup,
  updateBoardGroup,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { BoardAccess } from '../boards/board-access';
import { GroupsService } from './groups.service';

@Controller()
export class GroupsController {
  constructor(
    private readonly access: BoardAccess,
    private readonly groups: GroupsService,
  ) {}

  @Handles(saveBoardGroup)
  save(input: Input<typeof saveBoardGroup>, caller: Caller): Promise<BoardGroup> {
    return this.groups.save(input, caller);
  }

  @Handles(createBoardGroup)
  create(input: Input<typeof createBoardGroup>, caller: Caller): Promise<BoardGroup> {
    return this.groups.save({ ...input, mustBeNew: true }, caller);
  }

  @Handles(updateBoardGroup)
  update(input: Input<typeof updateBoardGroup>, caller: Caller): Promise<BoardGroup> {
    return this.groups.update(input, caller);
  }

  @Handles(listBoardGroups)
  async list(input: Input<typeof listBoardGroups>, caller: Caller): Promise<Page<BoardGroup>> {
    return this.groups.list(await this.access.managed(input, caller), input);
  }

  @Handles(browseBoardGroups)
  async browse(input: Input<typeof browseBoardGroups>, caller: Caller): Promise<Page<BoardGroup>> {
    return this.groups.list(await this.access.readable(input, caller), input);
  }

  @Handles(deleteBoardGroup)
  async delete(address: GroupAddress, caller: Caller): Promise<Nothing> {
    await this.groups.delete(address, caller);
    return {};
  }

  @Handles(addGroupMembers)
  async addMembers(
    input: Input<typeof addGroupMembers>,
    caller: Caller,
  ): Promise<Output<typeof addGroupMembers>> {
    return { members: await this.groups.addMembers(input, caller) };
  }

  @Handles(listGroupMembers)
  listMembers(
    input: Input<typeof listGroupMembers>,
    caller: Caller,
  ): Promise<Output<typeof listGroupMembers>> {
    return this.groups.listMembers(input, caller);
  }

  @Handles(removeGroupMember)
  async removeMember(input: Input<typeof removeGroupMember>, caller: Caller): Promise<Nothing> {
    await this.groups.removeMember(input, caller);
    return {};
  }
}
