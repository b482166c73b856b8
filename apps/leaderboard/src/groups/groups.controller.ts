import { Controller } from '@nestjs/common';
import {
  addGroupMembers,
  type BoardGroup,
  type Caller,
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
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { GroupsService } from './groups.service';

@Controller()
export class GroupsController {
  constructor(private readonly groups: GroupsService) {}

  @Handles(saveBoardGroup)
  save(input: Input<typeof saveBoardGroup>, caller: Caller): Promise<BoardGroup> {
    return this.groups.save(input, caller);
  }

  @Handles(listBoardGroups)
  list(input: Input<typeof listBoardGroups>, caller: Caller): Promise<Page<BoardGroup>> {
    return this.groups.list(input, caller);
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
