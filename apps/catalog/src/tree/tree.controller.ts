import { Controller } from '@nestjs/common';
import {
  describeTreeEntry,
  getTreeEntry,
  type Input,
  linkTreeEntry,
  listTree,
  listTreeFiles,
  listTreeIndexes,
  moveTreeEntry,
  type Nothing,
  type Page,
  putTreeFile,
  removeTreeEntry,
  saveTreeDirectory,
  type TreeEntry,
  type TreeIndex,
  type TreeLookup,
  type TreeUpload,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { TreeViewsService } from './tree-views.service';
import { TreeService } from './tree.service';

@Controller()
export class TreeController {
  constructor(
    private readonly tree: TreeService,
    private readonly views: TreeViewsService,
  ) {}

  @Handles(getTreeEntry)
  get({ path }: Input<typeof getTreeEntry>): Promise<TreeLookup> {
    return this.views.lookUp(path);
  }

  @Handles(listTree)
  list(input: Input<typeof listTree>): Promise<Page<TreeEntry>> {
    return this.views.list(input);
  }

  @Handles(listTreeFiles)
  listFiles(input: Input<typeof listTreeFiles>): Promise<Page<TreeEntry>> {
    return this.views.list({ ...input, kind: ['file', 'link', 'missing'] });
  }

  @Handles(listTreeIndexes)
  listIndexes(input: Input<typeof listTreeIndexes>): Promise<Page<TreeIndex>> {
    return this.views.indexes(input);
  }

  @Handles(putTreeFile)
  async putFile(input: Input<typeof putTreeFile>, caller: UserCaller): Promise<TreeUpload> {
    const outcome = await this.tree.putFile(input, caller);
    return { ...outcome, entry: await this.views.at(input.path) };
  }

  @Handles(saveTreeDirectory)
  async saveDirectory(
    input: Input<typeof saveTreeDirectory>,
    caller: UserCaller,
  ): Promise<TreeEntry> {
    await this.tree.saveDirectory(input, caller);
    return this.views.at(input.path);
  }

  @Handles(describeTreeEntry)
  async describe(input: Input<typeof describeTreeEntry>, caller: UserCaller): Promise<TreeEntry> {
    await this.tree.describe(input, caller);
    return this.views.at(input.path);
  }

  @Handles(linkTreeEntry)
  async link(input: Input<typeof linkTreeEntry>, caller: UserCaller): Promise<TreeEntry> {
    await this.tree.link(input, caller);
    return this.views.at(input.path);
  }

  @Handles(moveTreeEntry)
  async move({ path, to }: Input<typeof moveTreeEntry>, caller: UserCaller): Promise<TreeEntry> {
    await this.tree.move(path, to, caller);
    return this.views.at(to);
  }

  @Handles(removeTreeEntry)
  async remove(input: Input<typeof removeTreeEntry>, caller: UserCaller): Promise<Nothing> {
    await this.tree.remove(input, caller);
    return {};
  }
}
