<script lang="ts">
  import type { UntypedMessages } from '@mf2kit/packed';
  import { treeOf, type TreeNode } from './tree.js';
  import type { MessageProps, Provided } from './types.js';

  let { provided, props }: { provided: Provided; props: MessageProps<UntypedMessages, string> } =
    $props();
</script>

<!-- Options never become attributes: a translation could then set `href`. -->
{#snippet show(nodes: TreeNode[] = [])}
  {#each nodes as node}
    {#if typeof node === 'string'}
      {node}
    {:else if 'snippet' in node}
      {@render node.snippet()}
    {:else if typeof node.supplied !== 'string'}
      {#snippet children()}{@render show(node.children)}{/snippet}
      {@render node.supplied(children, node.options)}
    {:else if node.children}
      <svelte:element this={node.supplied}>{@render show(node.children)}</svelte:element>
    {:else}
      <svelte:element this={node.supplied} />
    {/if}
  {/each}
{/snippet}

{@render show(treeOf(provided, props))}
