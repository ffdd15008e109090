// Draws a job on the CPU's Vulkan driver and writes the pixels. Any word from the validation layer
// is a failure. It runs once and exits, so it frees nothing.
#include "job.h"

#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>

#define MUST(call) ((call) == VK_SUCCESS ? (void)0 : give_up(#call))
#define KIND(name) .sType = VK_STRUCTURE_TYPE_##name

static const VkFormat COLOR = VK_FORMAT_R32G32B32A32_SFLOAT;
static const VkFormat DEPTH = VK_FORMAT_D32_SFLOAT;

static VkDevice device;
static VkCommandBuffer commands;
static VkImage shadow_map;

_Noreturn static void give_up(const char *why) {
    fprintf(stderr, "%s\n", why);
    _Exit(1);
}

static VkBool32 on_message(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                           VkDebugUtilsMessageTypeFlagsEXT type,
                           const VkDebugUtilsMessengerCallbackDataEXT *message, void *context) {
    (void)severity, (void)type, (void)context;
    give_up(message->pMessage);
}

static void open_device(void) {
    VkInstance instance;
    // 1.1 takes HLSL's packing of a float2 after a float.
    VkApplicationInfo host = {KIND(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_1};
    VkInstanceCreateInfo wanted = {
        KIND(INSTANCE_CREATE_INFO),
        .pApplicationInfo = &host,
        .enabledLayerCount = 1,
        .ppEnabledLayerNames = (const char *[]){"VK_LAYER_KHRONOS_validation"},
        .enabledExtensionCount = 1,
        .ppEnabledExtensionNames = (const char *[]){"VK_EXT_debug_utils"}};
    MUST(vkCreateInstance(&wanted, NULL, &instance));
    VkDebugUtilsMessengerCreateInfoEXT listener = {
        KIND(DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT),
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT |
                           VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = on_message};
    MUST(((PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(
        instance, "vkCreateDebugUtilsMessengerEXT"))(instance, &listener, NULL,
                                                     &(VkDebugUtilsMessengerEXT){0}));

    VkPhysicalDevice all[8];
    uint32_t count = 8;
    MUST(vkEnumeratePhysicalDevices(instance, &count, all));
    VkPhysicalDeviceProperties about = {0};
    while (count && about.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU)
        vkGetPhysicalDeviceProperties(all[--count], &about);
    if (about.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU)
        give_up("lavapipe is not installed");
    VkDeviceQueueCreateInfo queue = {KIND(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1,
                                     .pQueuePriorities = &(float){1}};
    VkDeviceCreateInfo info = {
        KIND(DEVICE_CREATE_INFO), .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue,
        .pEnabledFeatures = &(VkPhysicalDeviceFeatures){.fragmentStoresAndAtomics = VK_TRUE}};
    MUST(vkCreateDevice(all[count], &info, NULL, &device));

    VkCommandBufferAllocateInfo buffer = {KIND(COMMAND_BUFFER_ALLOCATE_INFO),
                                          .commandBufferCount = 1};
    MUST(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){KIND(COMMAND_POOL_CREATE_INFO)},
                             NULL, &buffer.commandPool));
    MUST(vkAllocateCommandBuffers(device, &buffer, &commands));
    MUST(vkBeginCommandBuffer(commands,
                              &(VkCommandBufferBeginInfo){KIND(COMMAND_BUFFER_BEGIN_INFO)}));
}

// lavapipe has one kind of memory, which the host can see.
static VkDeviceMemory allocate(VkMemoryRequirements needs) {
    VkDeviceMemory memory;
    MUST(vkAllocateMemory(
        device, &(VkMemoryAllocateInfo){KIND(MEMORY_ALLOCATE_INFO), .allocationSize = needs.size},
        NULL, &memory));
    return memory;
}

static VkBuffer make_buffer(Blob contents, void **mapped) {
    VkBufferCreateInfo info = {
        KIND(BUFFER_CREATE_INFO), .size = contents.size,
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT |
                 VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT |
                 VK_BUFFER_USAGE_STORAGE_BUFFER_BIT};
    VkBuffer buffer;
    VkMemoryRequirements needs;
    MUST(vkCreateBuffer(device, &info, NULL, &buffer));
    vkGetBufferMemoryRequirements(device, buffer, &needs);
    VkDeviceMemory memory = allocate(needs);
    MUST(vkBindBufferMemory(device, buffer, memory, 0));
    MUST(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, mapped));
    if (contents.data)
        memcpy(*mapped, contents.data, contents.size);
    return buffer;
}

static void wait_for_all(const VkImageMemoryBarrier *image) {
    VkMemoryBarrier all = {KIND(MEMORY_BARRIER), .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                           .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 1, &all, 0, NULL, image != NULL,
                         image);
}

static VkImageSubresourceRange range_of(VkFormat format, uint32_t first, uint32_t layers) {
    return (VkImageSubresourceRange){format == DEPTH ? VK_IMAGE_ASPECT_DEPTH_BIT
                                                     : VK_IMAGE_ASPECT_COLOR_BIT,
                                     0, 1, first, layers};
}

static VkImage make_image(VkFormat format, uint32_t size, uint32_t layers,
                          VkImageUsageFlags usage) {
    VkImageCreateInfo info = {KIND(IMAGE_CREATE_INFO),
                              .flags = layers == 6 ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0,
                              .imageType = VK_IMAGE_TYPE_2D,
                              .format = format,
                              .extent = {size, size, 1},
                              .mipLevels = 1,
                              .arrayLayers = layers,
                              .samples = VK_SAMPLE_COUNT_1_BIT,
                              .usage = usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                                       VK_IMAGE_USAGE_TRANSFER_DST_BIT};
    VkImage image;
    VkMemoryRequirements needs;
    MUST(vkCreateImage(device, &info, NULL, &image));
    vkGetImageMemoryRequirements(device, image, &needs);
    MUST(vkBindImageMemory(device, image, allocate(needs), 0));
    wait_for_all(&(VkImageMemoryBarrier){KIND(IMAGE_MEMORY_BARRIER),
                                         .newLayout = VK_IMAGE_LAYOUT_GENERAL, .image = image,
                                         .subresourceRange = range_of(format, 0, layers)});
    return image;
}

static VkImageView view_of(VkImage image, VkFormat format, uint32_t first, uint32_t layers) {
    VkImageViewCreateInfo info = {KIND(IMAGE_VIEW_CREATE_INFO), .image = image,
                                  .viewType = layers == 1   ? VK_IMAGE_VIEW_TYPE_2D
                                              : layers == 6 ? VK_IMAGE_VIEW_TYPE_CUBE
                                                            : VK_IMAGE_VIEW_TYPE_2D_ARRAY,
                                  .format = format,
                                  .subresourceRange = range_of(format, first, layers)};
    VkImageView view;
    MUST(vkCreateImageView(device, &info, NULL, &view));
    return view;
}

static VkBufferImageCopy whole_image(uint32_t size, uint32_t layers) {
    return (VkBufferImageCopy){.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, layers},
                               .imageExtent = {size, size, 1}};
}

static VkDescriptorImageInfo make_texture(const Binding *one) {
    bool compares = one->shape == SHADOW_MAP;
    VkSamplerAddressMode wrap =
        compares ? VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE : VK_SAMPLER_ADDRESS_MODE_REPEAT;
    VkDescriptorImageInfo texture = {.imageLayout = VK_IMAGE_LAYOUT_GENERAL};
    VkSamplerCreateInfo sampler = {KIND(SAMPLER_CREATE_INFO),
                                   .magFilter = VK_FILTER_LINEAR,
                                   .minFilter = VK_FILTER_LINEAR,
                                   .addressModeU = wrap,
                                   .addressModeV = wrap,
                                   .compareEnable = compares,
                                   .compareOp = VK_COMPARE_OP_LESS_OR_EQUAL};
    MUST(vkCreateSampler(device, &sampler, NULL, &texture.sampler));
    if (compares)
        texture.imageView = view_of(shadow_map, DEPTH, 0, LAYERS);
    if (!one->contents.size)
        return texture;
    uint32_t layers = one->shape == CUBE ? 6 : 1;
    VkBufferImageCopy region = whole_image(one->shape == CUBE ? CUBE_TEXELS : TEXELS, layers);
    VkImage image = make_image(COLOR, region.imageExtent.width, layers, VK_IMAGE_USAGE_SAMPLED_BIT);
    texture.imageView = view_of(image, COLOR, 0, layers);
    vkCmdCopyBufferToImage(commands, make_buffer(one->contents, &(void *){0}), image,
                           VK_IMAGE_LAYOUT_GENERAL, 1, &region);
    return texture;
}

static VkDescriptorSet make_set(const Draw *draw, VkPipelineLayout *pipeline_layout) {
    static const VkDescriptorType types[] = {
        VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, VK_DESCRIPTOR_TYPE_SAMPLER,
        VK_DESCRIPTOR_TYPE_STORAGE_BUFFER};
    VkDescriptorSetLayoutBinding slots[MOST_BINDINGS];
    VkDescriptorPoolSize sizes[MOST_BINDINGS];
    for (size_t i = 0; i < draw->binding_count; i++) {
        slots[i] =
            (VkDescriptorSetLayoutBinding){draw->bindings[i].slot, types[draw->bindings[i].kind], 1,
                                           VK_SHADER_STAGE_ALL_GRAPHICS, NULL};
        sizes[i] = (VkDescriptorPoolSize){slots[i].descriptorType, 1};
    }
    VkDescriptorSetLayout layout;
    VkDescriptorSetLayoutCreateInfo layout_info = {KIND(DESCRIPTOR_SET_LAYOUT_CREATE_INFO),
                                                   .bindingCount = draw->binding_count,
                                                   .pBindings = slots};
    VkPipelineLayoutCreateInfo pipeline_info = {KIND(PIPELINE_LAYOUT_CREATE_INFO),
                                                .setLayoutCount = 1, .pSetLayouts = &layout};
    VkDescriptorPoolCreateInfo pool = {KIND(DESCRIPTOR_POOL_CREATE_INFO), .maxSets = 1,
                                       .poolSizeCount = draw->binding_count, .pPoolSizes = sizes};
    VkDescriptorSetAllocateInfo set_info = {KIND(DESCRIPTOR_SET_ALLOCATE_INFO),
                                            .descriptorSetCount = 1, .pSetLayouts = &layout};
    VkDescriptorSet set;
    MUST(vkCreateDescriptorSetLayout(device, &layout_info, NULL, &layout));
    MUST(vkCreatePipelineLayout(device, &pipeline_info, NULL, pipeline_layout));
    MUST(vkCreateDescriptorPool(device, &pool, NULL, &set_info.descriptorPool));
    MUST(vkAllocateDescriptorSets(device, &set_info, &set));
    for (const Binding *one = draw->bindings; one < draw->bindings + draw->binding_count; one++) {
        VkDescriptorBufferInfo buffer = {.range = VK_WHOLE_SIZE};
        VkDescriptorImageInfo texture = {0};
        if (one->kind == BLOCK || one->kind == STORAGE)
            buffer.buffer = make_buffer(one->contents, &(void *){0});
        else
            texture = make_texture(one);
        VkWriteDescriptorSet write = {KIND(WRITE_DESCRIPTOR_SET),
                                      .dstSet = set,
                                      .dstBinding = one->slot,
                                      .descriptorCount = 1,
                                      .descriptorType = types[one->kind],
                                      .pImageInfo = &texture,
                                      .pBufferInfo = &buffer};
        vkUpdateDescriptorSets(device, 1, &write, 0, NULL);
    }
    return set;
}

static VkPipelineShaderStageCreateInfo make_stage(Blob spirv, VkShaderStageFlagBits which) {
    VkPipelineShaderStageCreateInfo stage = {KIND(PIPELINE_SHADER_STAGE_CREATE_INFO),
                                             .stage = which, .pName = "main"};
    VkShaderModuleCreateInfo module = {KIND(SHADER_MODULE_CREATE_INFO), .codeSize = spirv.size,
                                       .pCode = spirv.data};
    MUST(vkCreateShaderModule(device, &module, NULL, &stage.module));
    return stage;
}

static VkPipeline make_pipeline(const Draw *draw, VkPipelineLayout layout, VkRenderPass pass) {
    static const VkFormat formats[] = {
        [2] = VK_FORMAT_R32G32_SFLOAT, VK_FORMAT_R32G32B32_SFLOAT, VK_FORMAT_R32G32B32A32_SFLOAT};
    static const VkBlendFactor factors[] = {
        VK_BLEND_FACTOR_ZERO, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_SRC_ALPHA,
        VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, VK_BLEND_FACTOR_DST_COLOR};
    VkVertexInputAttributeDescription inputs[16];
    for (size_t i = 0; i < draw->input_count; i++)
        inputs[i] = (VkVertexInputAttributeDescription){
            draw->inputs[i][0], 0, formats[ATTRIBUTE_WIDTHS[draw->inputs[i][1]]],
            4 * ATTRIBUTE_STARTS[draw->inputs[i][1]]};
    VkPipelineShaderStageCreateInfo stages[] = {
        make_stage(draw->stages[0], VK_SHADER_STAGE_VERTEX_BIT),
        make_stage(draw->stages[1], VK_SHADER_STAGE_FRAGMENT_BIT)};
    VkPipelineVertexInputStateCreateInfo vertices = {
        KIND(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO), .vertexBindingDescriptionCount = 1,
        .pVertexBindingDescriptions =
            &(VkVertexInputBindingDescription){.stride = 4 * VERTEX_FLOATS},
        .vertexAttributeDescriptionCount = draw->input_count,
        .pVertexAttributeDescriptions = inputs};
    VkPipelineInputAssemblyStateCreateInfo assembly = {
        KIND(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
    VkPipelineViewportStateCreateInfo viewport = {
        KIND(PIPELINE_VIEWPORT_STATE_CREATE_INFO), .viewportCount = 1,
        .pViewports = &(VkViewport){0, 0, SIDE, SIDE, 0, 1}, .scissorCount = 1,
        .pScissors = &(VkRect2D){.extent = {SIDE, SIDE}}};
    // Vulkan's y runs down, so the same clip-space triangle turns the other way.
    VkPipelineRasterizationStateCreateInfo raster = {
        KIND(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .cullMode = draw->cull,
        .frontFace = VK_FRONT_FACE_CLOCKWISE, .lineWidth = 1};
    VkPipelineMultisampleStateCreateInfo samples = {KIND(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO),
                                                    .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
    VkPipelineDepthStencilStateCreateInfo depth = {
        KIND(PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO), .depthTestEnable = VK_TRUE,
        .depthWriteEnable = draw->depth_write, .depthCompareOp = VK_COMPARE_OP_LESS_OR_EQUAL};
    VkPipelineColorBlendAttachmentState mix = {
        VK_TRUE,         factors[draw->factors[0]],    factors[draw->factors[1]],
        VK_BLEND_OP_ADD, factors[draw->factors[2]],    factors[draw->factors[3]],
        VK_BLEND_OP_ADD, draw->layer < LAYERS ? 0 : 15};
    VkPipelineColorBlendStateCreateInfo blend = {KIND(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO),
                                                 .attachmentCount = 1, .pAttachments = &mix};
    VkGraphicsPipelineCreateInfo info = {KIND(GRAPHICS_PIPELINE_CREATE_INFO),
                                         .stageCount = 2,
                                         .pStages = stages,
                                         .pVertexInputState = &vertices,
                                         .pInputAssemblyState = &assembly,
                                         .pViewportState = &viewport,
                                         .pRasterizationState = &raster,
                                         .pMultisampleState = &samples,
                                         .pDepthStencilState = &depth,
                                         .pColorBlendState = &blend,
                                         .layout = layout,
                                         .renderPass = pass};
    VkPipeline pipeline;
    MUST(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    return pipeline;
}

static VkRenderPass begin_pass(Blob background, VkImage target, VkImageView depth) {
    VkAttachmentDescription attachments[2];
    for (size_t i = 0; i < 2; i++)
        attachments[i] = (VkAttachmentDescription){.format = i ? DEPTH : COLOR,
                                                   .samples = VK_SAMPLE_COUNT_1_BIT,
                                                   .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                                   .initialLayout = VK_IMAGE_LAYOUT_GENERAL,
                                                   .finalLayout = VK_IMAGE_LAYOUT_GENERAL};
    VkSubpassDescription subpass = {
        .colorAttachmentCount = 1,
        .pColorAttachments = &(VkAttachmentReference){0, VK_IMAGE_LAYOUT_GENERAL},
        .pDepthStencilAttachment = &(VkAttachmentReference){1, VK_IMAGE_LAYOUT_GENERAL}};
    VkRenderPassCreateInfo info = {KIND(RENDER_PASS_CREATE_INFO), .attachmentCount = 2,
                                   .pAttachments = attachments, .subpassCount = 1,
                                   .pSubpasses = &subpass};
    VkImageView views[] = {view_of(target, COLOR, 0, 1), depth};
    VkFramebufferCreateInfo frame = {KIND(FRAMEBUFFER_CREATE_INFO),
                                     .attachmentCount = 2,
                                     .pAttachments = views,
                                     .width = SIDE,
                                     .height = SIDE,
                                     .layers = 1};
    VkClearValue clears[2] = {[1].depthStencil.depth = 1};
    memcpy(clears, background.data, background.size);
    VkRenderPassBeginInfo begin = {KIND(RENDER_PASS_BEGIN_INFO), .renderArea.extent = {SIDE, SIDE},
                                   .clearValueCount = 2, .pClearValues = clears};
    MUST(vkCreateRenderPass(device, &info, NULL, &frame.renderPass));
    begin.renderPass = frame.renderPass;
    MUST(vkCreateFramebuffer(device, &frame, NULL, &begin.framebuffer));
    wait_for_all(NULL);
    vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
    return begin.renderPass;
}

int main(void) {
    static Job job;
    if (!job_read(&job))
        give_up("the job is malformed");
    open_device();
    // One more layer is the picture's depth buffer.
    shadow_map =
        make_image(DEPTH, SIDE, LAYERS + 1,
                   VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
    VkDescriptorSet sets[MOST_DRAWS] = {0};
    VkPipelineLayout layouts[MOST_DRAWS] = {0};
    for (size_t i = 0; i < job.draw_count; i++)
        sets[i] = make_set(&job.draws[i], &layouts[i]);
    VkImage target = make_image(COLOR, SIDE, 1, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
    VkRenderPass pass = VK_NULL_HANDLE;
    VkBuffer mesh = make_buffer(job.mesh, &(void *){0});
    vkCmdBindVertexBuffers(commands, 0, 1, &mesh, &(VkDeviceSize){0});
    for (size_t i = 0; i < job.draw_count; i++) {
        if (i && job.draws[i].layer != job.draws[i - 1].layer)
            vkCmdEndRenderPass(commands);
        if (!i || job.draws[i].layer != job.draws[i - 1].layer)
            pass = begin_pass(job.background, target,
                              view_of(shadow_map, DEPTH, job.draws[i].layer, 1));
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
                          make_pipeline(&job.draws[i], layouts[i], pass));
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layouts[i], 0, 1,
                                &sets[i], 0, NULL);
        vkCmdDraw(commands, job.mesh.size / (4 * VERTEX_FLOATS), 1, 0, 0);
    }
    vkCmdEndRenderPass(commands);
    wait_for_all(NULL);

    void *pixels = NULL;
    Blob room = {.size = SIDE * SIDE * 16};
    VkBufferImageCopy region = whole_image(SIDE, 1);
    vkCmdCopyImageToBuffer(commands, target, VK_IMAGE_LAYOUT_GENERAL, make_buffer(room, &pixels), 1,
                           &region);
    MUST(vkEndCommandBuffer(commands));
    VkQueue queue;
    vkGetDeviceQueue(device, 0, 0, &queue);
    MUST(vkQueueSubmit(
        queue, 1,
        &(VkSubmitInfo){KIND(SUBMIT_INFO), .commandBufferCount = 1, .pCommandBuffers = &commands},
        VK_NULL_HANDLE));
    MUST(vkQueueWaitIdle(queue));
    _Exit(fwrite(pixels, room.size, 1, stdout) != 1 || fflush(stdout) != 0);
}
